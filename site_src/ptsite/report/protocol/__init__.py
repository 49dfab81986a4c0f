"""The protocol: what a round promises, written from the same definition as its report."""
