//! What LaTeX commands mean for reading.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Command {
    /// Stands for this text.
    Symbol(&'static str),
    /// Drops this many arguments, then shows the next one.
    Wrapper(usize),
    /// Shows its argument with this combining mark.
    Accent(&'static str),
    /// Drops this many arguments, and stands for this text.
    Layout(usize, &'static str),
    Begin,
    End,
    Define,
    Verbatim,
}

/// Names are separated by blanks.
const COMMANDS: &[(&str, Command)] = {
    use Command::*;
    &[
        ("to rightarrow longrightarrow mapsto longmapsto textrightarrow ra rarr arrow produces", Symbol("→")),
        ("Rightarrow Longrightarrow implies derives", Symbol("⇒")),
        ("xrightarrow", Layout(1, "→")),
        ("xRightarrow", Layout(1, "⇒")),
        ("Coloneqq", Symbol("::=")),
        ("coloneqq coloneq", Symbol(":=")),
        ("mid vert lvert rvert textbar alt", Symbol("|")),
        ("varepsilon epsilon eps Eps e Epsilon emptyword emptystring textepsilon upvarepsilon", Symbol("ε")),
        ("lambda", Symbol("λ")),
        ("Lambda", Symbol("Λ")),
        ("delta", Symbol("δ")),
        ("Delta", Symbol("Δ")),
        ("Sigma", Symbol("Σ")),
        ("Gamma", Symbol("Γ")),
        ("alpha", Symbol("α")),
        ("beta", Symbol("β")),
        ("gamma", Symbol("γ")),
        ("emptyset varnothing", Symbol("∅")),
        ("bot perp", Symbol("⊥")),
        ("square Box", Symbol("□")),
        ("vdash", Symbol("⊢")),
        ("langle", Symbol("⟨")),
        ("rangle", Symbol("⟩")),
        ("lbrace", Symbol("{")),
        ("rbrace", Symbol("}")),
        ("lbrack", Symbol("[")),
        ("rbrack", Symbol("]")),
        ("textless lt", Symbol("<")),
        ("textgreater gt", Symbol(">")),
        ("le leq leqslant", Symbol("≤")),
        ("ge geq geqslant", Symbol("≥")),
        ("ne neq", Symbol("≠")),
        ("in", Symbol("∈")),
        ("notin", Symbol("∉")),
        ("ni", Symbol("∋")),
        ("cup", Symbol("∪")),
        ("cap", Symbol("∩")),
        ("setminus backslash", Symbol("∖")),
        ("exists", Symbol("∃")),
        ("N", Symbol("ℕ")),
        ("circ", Symbol("∘")),
        ("land wedge", Symbol("∧")),
        ("lor vee", Symbol("∨")),
        ("lnot neg", Symbol("¬")),
        ("equiv", Symbol("≡")),
        ("mod bmod", Symbol(" mod ")),
        ("ast star", Symbol("*")),
        ("cdot", Symbol("·")),
        ("times", Symbol("×")),
        ("div", Symbol("÷")),
        ("sharp", Symbol("#")),
        ("textdollar", Symbol("$")),
        ("prime", Symbol("'")),
        ("colon", Symbol(":")),
        ("ell", Symbol("l")),
        ("dots ldots cdots", Symbol("...")),
        ("quad qquad hfill", Layout(0, "  ")),
        ("hspace", Layout(1, "  ")),
        ("enspace thinspace space", Layout(0, " ")),
        ("item newline par cr linebreak tabularnewline", Layout(0, "\n")),
        ("left right middle big Big bigg Bigg bigl bigr Bigl Bigr bigm Bigm displaystyle textstyle", Layout(0, "")),
        ("noindent centering notag nonumber qedhere qed hline toprule midrule bottomrule maketitle", Layout(0, "")),
        (
            "tt bf it rm sf ttfamily bfseries small footnotesize large Large smallskip medskip bigskip newpage",
            Layout(0, ""),
        ),
        ("label tag vspace cline phantom hphantom color cellcolor documentclass usepackage pagestyle", Layout(1, "")),
        ("title author date caption footnote", Layout(1, "")),
        ("text textrm texttt textit textbf textsf textsl textsc textnormal emph mbox hbox underline boxed", Wrapper(0)),
        ("mathrm mathtt mathit mathbf mathsf mathcal mathbb mathrel mathbin boldsymbol bm ensuremath", Wrapper(0)),
        ("operatorname section subsection subsubsection paragraph intertext fbox", Wrapper(0)),
        ("textcolor overset underset stackrel", Wrapper(1)),
        ("multicolumn", Wrapper(2)),
        ("bar overline", Accent("\u{304}")),
        ("hat widehat", Accent("\u{302}")),
        ("tilde widetilde", Accent("\u{303}")),
        ("begin", Begin),
        ("end", End),
        ("newcommand renewcommand providecommand def", Define),
        ("verb", Verbatim),
    ]
};

/// Environments that take an argument after their name.
pub(super) const ENVIRONMENTS_WITH_ARGUMENT: &[&str] =
    &["array", "tabular", "alignat", "alignat*", "minipage", "multicols"];
/// Environments whose content is plain text.
pub(super) const VERBATIM_ENVIRONMENTS: &[&str] = &["verbatim", "Verbatim", "lstlisting"];

pub(super) fn lookup(name: &str) -> Option<Command> {
    static TABLE: std::sync::LazyLock<rustc_hash::FxHashMap<&str, Command>> = std::sync::LazyLock::new(|| {
        COMMANDS.iter().flat_map(|&(names, command)| names.split(' ').map(move |name| (name, command))).collect()
    });
    TABLE.get(name).copied()
}
