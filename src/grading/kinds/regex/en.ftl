ask-regex = Give a regular expression for the language.
no-regex-found = no regular expression was found
    .help = write it on a line of its own, with the letters, `|`, `*`, `ε` and parentheses
doubt-plus = `+` may mean “or”, or “once or more”
