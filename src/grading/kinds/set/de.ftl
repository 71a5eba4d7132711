ask-set = Beschreiben Sie die Sprache in Mengenschreibweise.
