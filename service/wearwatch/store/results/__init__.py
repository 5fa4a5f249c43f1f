"""What assessing found, and the questions that pages, exports and reports ask of it."""
