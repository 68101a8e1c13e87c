"""YAML and JSON, to and from plain data."""
