"""What happens when a file arrives, a sheet is imported, or someone decides. Each use case is one transaction."""
