"""General numerical functions that rules call by name.

Each module here is imported with the parser, and registers its functions with `cellwise` or `whole` from
`engine.language.functions`. None holds a figure of any code.
"""
