"""Permit cases: what is submitted, what a reviewer makes of it, and what is decided.

The service functions take a `Store` and an `Actor` (a key or a user), take the forms of `forms`, return the
models of `views`, and raise `Refused`:

    intake      open_case, submit, notify, extend, close
    review      answer, observe, lift, set_aside, reinstate
    decisions   decide, acta
    queries     inbox, case, round_, reports, descriptions, events
    files       attach, listing, download
    keys, users, workdays, webhooks

Each act is one entry of the hash-chained `log`. Answers, observations and decisions are stored nowhere else.
"""
