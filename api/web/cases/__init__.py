"""The pages of the cases, under /expedientes. They hold no rule of the procedure: `api.cases` does.

visit       who is asking, cookies and CSRF; `form` holds what was typed and what is wrong with it
login       logging in and out
inbox       the list of cases, and opening one
folder      reading a case: its rounds, reports, Acta and history
desk        rounds, files, notification, extension and closing
checklist   the questions of a round
reviewing   observing, setting aside and deciding
"""
