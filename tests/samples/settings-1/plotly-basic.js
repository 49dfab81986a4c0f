// Stands in for a bundle of plotly.js.
