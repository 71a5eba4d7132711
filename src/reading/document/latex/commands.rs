//! What the commands of LaTeX and its usual packages show.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Command {
    /// Stands for this text.
    Symbol(&'static str),
    /// Drops its options and this many arguments. Whatever follows is shown, in braces or not.
    Ignored(usize),
    /// The same, with a gap in its place.
    Gap(usize),
    /// Drops the length that follows it without braces.
    Length,
    /// Drops this many arguments, and shows the next as text or as mathematics.
    Text(usize),
    Bold,
    /// Sets bold type, or other type, up to the end of the group.
    Weight(bool),
    /// Shows its argument with this combining mark.
    Accent(&'static str),
    /// Its argument is set above or below the next one. It is kept only on an arrow.
    Stacked(char),
    /// An arrow with its argument above it.
    Labelled(&'static str),
    /// Its argument may have a note below or above it.
    Brace,
    /// Its argument has lines of its own.
    Lines,
    Struck,
    LineBreak,
    /// Drops this many arguments, and ends the paragraph.
    Break(usize),
    Section(usize),
}

/// Names are separated by blanks.
const COMMANDS: &[(&str, Command)] = {
    use Command::*;
    &[
        ("to rightarrow longrightarrow mapsto longmapsto textrightarrow ra rarr arrow produces", Symbol("→")),
        ("Rightarrow Longrightarrow implies derives Rarr rArr", Symbol("⇒")),
        ("uparrow", Symbol("↑")),
        ("downarrow", Symbol("↓")),
        ("leftarrow gets longleftarrow", Symbol("←")),
        ("iff Leftrightarrow leftrightarrow Longleftrightarrow", Symbol("⇔")),
        ("xrightarrow", Labelled("→")),
        ("xRightarrow", Labelled("⇒")),
        ("Coloneqq", Symbol("::=")),
        ("coloneqq coloneq", Symbol(":=")),
        ("mid vert lvert rvert textbar alt | Vert vline arrowvert", Symbol("|")),
        ("varepsilon epsilon eps Eps e Epsilon emptyword emptystring textepsilon upvarepsilon upepsilon", Symbol("ε")),
        ("lambda uplambda textlambda", Symbol("λ")),
        ("Lambda", Symbol("Λ")),
        ("delta updelta", Symbol("δ")),
        ("Delta", Symbol("Δ")),
        ("Sigma varSigma sum", Symbol("Σ")),
        ("Gamma varGamma", Symbol("Γ")),
        ("alpha", Symbol("α")),
        ("beta", Symbol("β")),
        ("gamma", Symbol("γ")),
        ("sigma", Symbol("σ")),
        ("omega", Symbol("ω")),
        ("phi varphi", Symbol("φ")),
        ("Phi", Symbol("Φ")),
        ("pi", Symbol("π")),
        ("emptyset varnothing O empty", Symbol("∅")),
        ("bot perp", Symbol("⊥")),
        ("square Box", Symbol("□")),
        ("vdash", Symbol("⊢")),
        ("langle", Symbol("⟨")),
        ("rangle", Symbol("⟩")),
        ("lbrace { textbraceleft", Symbol("{")),
        ("rbrace } textbraceright", Symbol("}")),
        ("lbrack", Symbol("[")),
        ("rbrack", Symbol("]")),
        ("textless lt", Symbol("<")),
        ("textgreater gt", Symbol(">")),
        ("le leq leqslant", Symbol("≤")),
        ("ge geq geqslant", Symbol("≥")),
        ("ne neq", Symbol("≠")),
        ("in", Symbol("∈")),
        ("notin", Symbol("∉")),
        ("nmid", Symbol("∤")),
        ("complement", Symbol("∁")),
        ("Z", Symbol("ℤ")),
        ("ni", Symbol("∋")),
        ("subset subseteq", Symbol("⊆")),
        ("cup bigcup", Symbol("∪")),
        ("cap bigcap", Symbol("∩")),
        ("setminus backslash", Symbol("∖")),
        ("textbackslash", Symbol("\\")),
        ("exists", Symbol("∃")),
        ("forall", Symbol("∀")),
        ("N", Symbol("ℕ")),
        ("infty", Symbol("∞")),
        ("circ", Symbol("∘")),
        ("land wedge", Symbol("∧")),
        ("lor vee", Symbol("∨")),
        ("lnot neg", Symbol("¬")),
        ("equiv", Symbol("≡")),
        ("mod bmod", Symbol(" mod ")),
        ("ast star textasteriskcentered", Symbol("*")),
        ("cdot", Symbol("·")),
        ("bullet textbullet", Symbol("•")),
        ("times", Symbol("×")),
        ("div", Symbol("÷")),
        ("sharp #", Symbol("#")),
        ("textdollar $ mathdollar", Symbol("$")),
        ("%", Symbol("%")),
        ("&", Symbol("&")),
        ("_ textunderscore", Symbol("_")),
        ("textasciicircum", Symbol("^")),
        ("textasciitilde sim", Symbol("~")),
        ("prime textquotesingle", Symbol("'")),
        ("textquotedbl", Symbol("\"")),
        ("colon", Symbol(":")),
        ("ell", Symbol("l")),
        ("ss", Symbol("ß")),
        ("i", Symbol("i")),
        ("checkmark", Symbol("✓")),
        ("therefore", Symbol("∴")),
        ("dots ldots cdots vdots", Symbol("...")),
        ("quad qquad hfill indent tab >", Gap(0)),
        ("hspace hphantom phantom", Gap(1)),
        ("enspace thinspace space xspace , ; :", Symbol(" ")),
        ("hskip vskip kern mkern mskip itemsep parskip parindent tabcolsep arraycolsep", Length),
        ("newline linebreak", LineBreak),
        ("par newpage clearpage pagebreak smallskip medskip bigskip hrule", Break(0)),
        ("vspace", Break(1)),
        ("left right middle big Big bigg Bigg bigl bigr Bigl Bigr bigm Bigm biggl biggr displaystyle", Ignored(0)),
        ("textstyle scriptstyle limits nolimits ! / - = protect relax allowbreak break strut long", Ignored(0)),
        ("noindent centering raggedright notag nonumber qedhere qed blacksquare maketitle tableofcontents", Ignored(0)),
        ("hline toprule midrule bottomrule makeatletter makeatother ignorespaces leavevmode expandafter", Ignored(0)),
        ("tt it em sl sc sf cal ttfamily itshape sffamily rmfamily scshape selectfont boldmath", Ignored(0)),
        ("tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge", Ignored(0)),
        ("mathrm mathtt mathit mathsf mathcal mathbb mathscr mathfrak mathrel mathbin mathop ensuremath", Ignored(0)),
        (
            "operatorname underline uline boxed emph textit textsl textsc textsf texttt textup ttt centerline",
            Ignored(0),
        ),
        (
            "label tag vphantom cline hhline cmidrule color cellcolor rowcolor pagestyle thispagestyle usetikzlibrary",
            Ignored(1),
        ),
        (
            "title author date footnote thanks lstset hypersetup geometry graphicspath index cite pagenumbering",
            Ignored(1),
        ),
        (
            "lhead chead rhead lfoot cfoot rfoot fancyhead fancyfoot fancyhf markright theoremstyle psset url",
            Ignored(1),
        ),
        ("href textcolor colorbox scalebox rotatebox raisebox adjustbox linespread forestset", Ignored(1)),
        ("setlength addtolength rule resizebox fcolorbox multirow markboth fontsize extramarks", Ignored(2)),
        ("definecolor addcontentsline", Ignored(3)),
        ("text textrm textnormal mbox hbox makebox", Text(0)),
        ("parbox", Text(1)),
        ("textbf mathbf boldsymbol bm pmb fbox framebox", Bold),
        ("bf bfseries", Weight(true)),
        ("rm normalfont mdseries", Weight(false)),
        ("bar overline", Accent("\u{304}")),
        ("overleftarrow", Accent("\u{20D6}")),
        ("hat widehat ^", Accent("\u{302}")),
        ("tilde widetilde ~", Accent("\u{303}")),
        ("\"", Accent("\u{308}")),
        ("'", Accent("\u{301}")),
        ("`", Accent("\u{300}")),
        ("overset stackrel", Stacked('^')),
        ("underset", Stacked('_')),
        ("underbrace overbrace", Brace),
        ("shortstack substack makecell Centerstack Longstack thead displaylines", Lines),
        ("sout st xout cancel bcancel xcancel strikeout deleted", Struck),
        ("chapter", Section(1)),
        ("section", Section(2)),
        ("subsection", Section(3)),
        ("subsubsection", Section(4)),
        ("paragraph", Section(5)),
        ("subparagraph", Section(6)),
    ]
};

pub(super) fn lookup(name: &str) -> Option<Command> {
    static TABLE: std::sync::LazyLock<rustc_hash::FxHashMap<&str, Command>> = std::sync::LazyLock::new(|| {
        let names = COMMANDS.iter().flat_map(|&(names, command)| names.split(' ').map(move |name| (name, command)));
        names.chain([(" ", Command::Symbol(" "))]).collect()
    });
    TABLE.get(name).copied()
}

/// What is simpler to define in LaTeX itself. A document may define each anew.
pub(super) const PRELUDE: &str = r"\newcounter{chapter}\newcounter{section}[chapter]\newcounter{subsection}[section]
\newcounter{subsubsection}[subsection]\newcounter{question}\newcounter{enumi}
\def\thesubsection{\thesection.\arabic{subsection}}\def\thesubsubsection{\thesubsection.\arabic{subsubsection}}
\def\theenumii{\alph{enumii}}\def\theenumiii{\roman{enumiii}}\def\theenumiv{\Alph{enumiv}}
\def\labelenumi{\theenumi.}\def\labelenumii{(\theenumii)}\def\labelenumiii{\theenumiii.}\def\labelenumiv{\theenumiv.}
\def\thepartno{\alph{partno}}\def\thesubpart{\roman{subpart}}\def\thesubsubpart{\arabic{subsubpart}}
\def\textsubscript#1{\ensuremath{\sb{#1}}}\def\textsuperscript#1{\sp{#1}}\def\frac#1#2{(#1)/(#2)}\def\pmod#1{ (mod #1)}
\def\set#1{\{#1\}}\def\abs#1{|#1|}\def\ref#1{?}\def\eqref#1{(?)}\def\intertext#1{\\\text{#1}\\}
\newcommand\caption[2][]{\par\text{Figure: #2}\par}\def\texorpdfstring#1#2{#1}\def\enquote#1{#1}
\let\dfrac\frac\let\tfrac\frac\newcommand\added[2][]{#2}\newcommand\replaced[3][]{#2}\def\cancelto#1#2{\cancel{#2}#1}
\def\appendix{\setcounter{section}{0}\gdef\thesection{\Alph{section}}}";
