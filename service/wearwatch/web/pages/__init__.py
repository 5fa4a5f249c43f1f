"""The dashboard's pages and their forms."""
