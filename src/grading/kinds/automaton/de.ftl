is-deterministic = Es sind nie zwei Übergänge zugleich möglich.
moves-clash = Der Automat ist nicht deterministisch: { $first } und { $second } sind zugleich möglich.
accepts-as-required = Der Automat akzeptiert durch { $mode }.
uses-a-stack = Der Automat benutzt einen Keller, muss aber ein endlicher Automat sein.
uses-no-stack = Es ist ein endlicher Automat.
reads-not-one-letter = Der Automat ist nicht deterministisch: Jeder Übergang muss genau ein Zeichen lesen, { $step } tut das nicht.
lacks-move = Der Zustand { $state } hat keinen Übergang für { $letter }.
is-total = Jeder Zustand hat für jedes Zeichen einen Übergang.
ask-pda = Geben Sie einen Kellerautomaten für die Sprache an.
ask-dpda = Geben Sie einen deterministischen Kellerautomaten für die Sprache an.
ask-nfa = Geben Sie einen endlichen Automaten für die Sprache an.
ask-dfa = Geben Sie einen deterministischen endlichen Automaten für die Sprache an.
is-minimal = Kein Zustand lässt sich weglassen oder mit einem anderen zusammenlegen.
state-never-reached = Der Automat ist nicht minimal: Kein Wort führt nach { $state }.
states-alike = Der Automat ist nicht minimal: Von { $first } und von { $second } aus werden dieselben Wörter akzeptiert.
too-large-to-minimise = Der Automat ist zu groß, um zu entscheiden, ob er minimal ist.

## The headings of checks.

check-no-stack = Der Automat benutzt keinen Keller
    .failed = Der Automat benutzt einen Keller
    .whether = der Automat einen Keller benutzt
check-deterministic = Der Automat ist deterministisch
    .failed = Der Automat ist nicht deterministisch
    .whether = der Automat deterministisch ist
check-total = Der Automat ist vollständig
    .failed = Der Automat ist nicht vollständig
    .whether = der Automat vollständig ist
check-minimal = Der Automat ist minimal
    .failed = Der Automat ist nicht minimal
    .whether = der Automat minimal ist
check-acceptance = Der Automat akzeptiert auf die verlangte Art
    .failed = Der Automat akzeptiert nicht auf die verlangte Art
    .whether = der Automat auf die verlangte Art akzeptiert
check-max-states = Die Zahl der Zustände ist zulässig
    .failed = Es gibt zu viele Zustände
    .whether = es zu viele Zustände gibt
