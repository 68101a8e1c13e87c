"""What the codes say: a folder of YAML for each edition, and the JSON Schema of a rule."""
