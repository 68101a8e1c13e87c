"""From folders of YAML to a compiled rulebook: read, validate, inherit, compile."""
