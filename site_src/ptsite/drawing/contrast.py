"""Keeps the institute's colour legible, on the page, in charts and in the PDF."""

_Colour = tuple[int, ...]

# The darkest ground that accented text stands on is the tint of an unsatisfactory cell.
_DARKEST_GROUND = (0xF8, 0xE2, 0xDC)
_CONTRAST = 4.6


def legible(colour: str) -> str:
    """The colour, darkened as little as it takes to meet WCAG's AA contrast on every ground."""
    digits = colour.lstrip("#")
    channels = bytes.fromhex(digits if len(digits) == 6 else "".join(2 * d for d in digits))
    shades = (tuple(c * percent // 100 for c in channels) for percent in range(100, -1, -1))
    shade = next(each for each in shades if _contrast(_DARKEST_GROUND, each) >= _CONTRAST)
    return f"#{bytes(shade).hex()}"


def _contrast(light: _Colour, dark: _Colour) -> float:
    return (_luminance(light) + 0.05) / (_luminance(dark) + 0.05)


def _luminance(colour: _Colour) -> float:
    """Relative luminance, as WCAG 2 defines it for sRGB."""
    shares = (channel / 255 for channel in colour)
    red, green, blue = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
