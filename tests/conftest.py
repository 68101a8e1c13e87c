"""No test touches the user's own database, and none is skipped in CI."""

import os

import pytest


@pytest.fixture(autouse=True, scope="session")
def _scratch_database(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(
            "DICTAMEN_DATABASE_URL", f"sqlite:///{tmp_path_factory.mktemp('cases') / 'cases.sqlite3'}"
        )
        yield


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
