//! Output that is not plain notation: LaTeX, TikZ, JFLAP, Graphviz, syntax diagrams, and proofs and stages in words.

mod argument;
pub(crate) mod construction;
pub(crate) mod diagram;
pub(crate) mod dot;
pub(crate) mod jflap;
pub(crate) mod latex;
pub(crate) mod tikz;

/// Where a state is drawn, by its name: in pixels, from the top left.
pub(crate) type Places<'a> = &'a dyn Fn(&str) -> Option<[i32; 2]>;

/// States without a place stand in rows.
fn place(name: &str, index: usize, places: Places) -> [i32; 2] {
    const COLUMNS: usize = 5;
    const SPACING: usize = 140;
    places(name).unwrap_or([index % COLUMNS, index / COLUMNS].map(|place| (SPACING / 2 + SPACING * place) as i32))
}
