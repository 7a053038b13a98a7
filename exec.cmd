@rem The npm scripts start with `exec` so that signals reach the server. Windows has no such word; this stands in.
@%*
