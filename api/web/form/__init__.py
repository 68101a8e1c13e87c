"""The form of a description, generated from the models: what was typed, how it is laid out, and pastes."""
