"""An assignment: its model, and reading it from TOML."""
