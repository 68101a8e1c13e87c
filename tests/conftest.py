"""Tests that need Chromium or a C compiler are skipped where there is none, but never in CI."""

import os

import pytest


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _unskippable((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _unskippable((yield))


def _unskippable(report):
    if report.skipped and os.environ.get("CI"):
        report.outcome, report.longrepr = "failed", f"No test is skipped in CI: {report.longrepr}"
    return report
