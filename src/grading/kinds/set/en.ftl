ask-set = Describe the language in set-builder notation.
