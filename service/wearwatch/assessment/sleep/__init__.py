"""Each night's sleep, from angles or from counts, and how well a diary fits it."""
