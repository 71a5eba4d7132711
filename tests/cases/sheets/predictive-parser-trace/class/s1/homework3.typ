#set page(margin: 2cm)
#set text(size: 11pt)
#let FIRST = math.op("FIRST")
#let FOLLOW = math.op("FOLLOW")
#align(center, text(16pt)[*Homework 3*])

= Problem 1

== (a) FIRST of the nonterminals
I go bottom-up. Since $D$ can vanish, $P$ also gets what $B$ starts with.
$ FIRST(B) &= {b} \
  FIRST(D) &= {v, epsilon} \
  FIRST(L) &= {s} union FIRST(B) union {epsilon} = {s, b, epsilon} \
  FIRST(P) &= {v, b} $

== (b) FIRST of the right-hand sides
#table(
  columns: 2,
  table.header[*Production*][*FIRST of the body*],
  $P -> D B$, ${v, b}$,
  $D -> v D$, ${v}$,
  $D -> epsilon$, ${epsilon}$,
  $B -> b L e$, ${b}$,
  $L -> s L$, ${s}$,
  $L -> B L$, ${b}$,
  $L -> epsilon$, ${epsilon}$,
)

== (c) FOLLOW
- $FOLLOW(P) = {\$}$, as it is the start symbol
- $FOLLOW(D) = FIRST(B) = {b}$
- $FOLLOW(B) = {s, b, e, \$}$
- $FOLLOW(L) = {e, \$}$ (it is inside $B$, which can end the input)

== (d)
*Yes.* The alternatives of each nonterminal have disjoint FIRST sets, and for the nullable $D$ and $L$ FIRST and FOLLOW do not overlap.

== (e) Parsing table
#figure(
  table(
    columns: 6,
    align: center,
    [], [$v$], [$b$], [$s$], [$e$], [\$],
    [$P$], [$P -> D B$], [$P -> D B$], [], [], [],
    [$D$], [$D -> v D$], [$D -> epsilon$], [], [], [],
    [$B$], [], [$B -> b L e$], [], [], [],
    [$L$], [], [$L -> B L$], [$L -> s L$], [$L -> epsilon$], [$L -> epsilon$],
  ),
  caption: [Empty cells are errors.],
)

== (f) Parsing `vbse`
The top of the stack is on the right.
#table(
  columns: (auto, auto, auto, 1fr),
  [*Step*], [*Stack*], [*Input*], [*Action*],
  [1], [`$P`], [`vbse$`], [$P -> D B$],
  [2], [`$BD`], [`vbse$`], [$D -> v D$],
  [3], [`$BDv`], [`vbse$`], [match `v`],
  [4], [`$BD`], [`bse$`], [$D -> epsilon$],
  [5], [`$B`], [`bse$`], [$B -> b L e$],
  [6], [`$eLb`], [`bse$`], [match `b`],
  [7], [`$eL`], [`se$`], [$L -> s L$],
  [8], [`$eLs`], [`se$`], [match `s`],
  [9], [`$eL`], [`e$`], [$L -> epsilon$],
  [10], [`$e`], [`e$`], [match `e`],
  [11], [`$`], [`$`], [accept],
)

== (g) Parsing `bbe`
#table(
  columns: 3,
  [*Stack*], [*Input*], [*Action*],
  [`$P`], [`bbe$`], [$P -> D B$],
  [`$BD`], [`bbe$`], [$D -> epsilon$],
  [`$B`], [`bbe$`], [$B -> b L e$],
  [`$eLb`], [`bbe$`], [match `b`],
  [`$eL`], [`be$`], [$L -> B L$],
  [`$eLB`], [`be$`], [$B -> b L e$],
  [`$eLb`], [`be$`], [match `b`],
  [`$eL`], [`e$`], [$L -> epsilon$],
  [`$e`], [`e$`], [match `e`],
  [`$`], [`$`], [accept],
)
So this word is accepted too.
