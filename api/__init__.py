"""The ways in and out: command line, HTTP, pages, reports and cases."""
