"""ActiGraph's files and ActiLife's exports, and plain tables of counts."""
