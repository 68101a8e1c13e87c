"""The product's version, which every report names."""

VERSION = "0.1.0"
