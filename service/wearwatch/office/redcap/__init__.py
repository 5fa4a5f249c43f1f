"""What happens when the study fetches from REDCap, and when someone sets that up or reviews a fetch."""
