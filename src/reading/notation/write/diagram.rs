//! Syntax diagrams, laid out on a grid of characters, and as text and LaTeX.

use std::collections::BTreeMap;

use super::latex;
use crate::reading::notation::print;
use crate::theory::grammar::{Grammar, Railway, Symbol};

/// A column and a row.
pub(crate) type Point = [usize; 2];

/// The diagram of one nonterminal.
#[derive(Clone, Debug, Default)]
pub(crate) struct Diagram {
    pub name: String,
    /// Each runs to the right or down.
    pub rails: Vec<[Point; 2]>,
    /// Each with whether it points back.
    pub arrows: Vec<(Point, bool)>,
    pub stations: Vec<Station>,
    pub size: Point,
}

/// A symbol on a track: round for a letter, and square for a nonterminal.
#[derive(Clone, Debug)]
pub(crate) struct Station {
    pub left: Point,
    pub name: String,
    pub is_round: bool,
}

impl Station {
    pub fn width(&self) -> usize {
        self.name.chars().count() + 4
    }
}

const GAP: usize = 2;

impl Diagram {
    pub fn all(grammar: &Grammar) -> Vec<Self> {
        print::heads(grammar)
            .into_iter()
            .map(|head| Self::new(grammar, grammar.name(head), &Railway::of(grammar, head)))
            .collect()
    }

    fn new(grammar: &Grammar, name: &str, Railway { forward, back }: &Railway) -> Self {
        let mut diagram = Self { name: name.to_owned(), ..Self::default() };
        let length =
            |track: &Vec<Symbol>| track.iter().map(|&it| grammar.name(it).chars().count() + 4 + GAP).sum::<usize>();
        // The tracks back leave outside the forward ones.
        let margin = if back.is_empty() { GAP } else { 2 * GAP };
        let (left, right) = (margin, margin + 2 * GAP + 1 + forward.iter().chain(back).map(length).max().unwrap_or(0));
        for (row, track) in forward.iter().chain(back).enumerate() {
            let is_back = row >= forward.len();
            let [from, to] = if is_back { [left - GAP, right + GAP] } else { [left, right] };
            let (mut start, mut column) = (if row == 0 { 0 } else { from }, left + 2 * GAP);
            diagram.arrows.push(([left + GAP, row], is_back));
            let symbols = (0..track.len()).map(|index| track[if is_back { track.len() - 1 - index } else { index }]);
            for symbol in symbols {
                let station = Station {
                    left: [column, row],
                    name: grammar.name(symbol).to_owned(),
                    is_round: symbol.letter().is_some(),
                };
                diagram.rails.push([[start, row], [column, row]]);
                start = column + station.width() - 1;
                column += station.width() + GAP;
                diagram.stations.push(station);
            }
            diagram.rails.push([[start, row], [if row == 0 { right + margin + 1 } else { to }, row]]);
            if row > 0 {
                diagram.rails.extend([from, to].map(|column| [[column, 0], [column, row]]));
            }
        }
        diagram.arrows.push(([right + margin + 1, 0], false));
        Self { size: [right + margin + 2, forward.len() + back.len()], ..diagram }
    }

    fn lines(&self) -> Vec<String> {
        // By the directions that are joined: left 1, right 2, up 4, down 8.
        const JOINTS: [char; 16] = [' ', '─', '─', '─', '│', '┘', '└', '┴', '│', '┐', '┌', '┬', '│', '┤', '├', '┼'];
        let mut joints: BTreeMap<Point, usize> = BTreeMap::new();
        for &[[x, y], [right, bottom]] in &self.rails {
            let steps = (x..right).map(|x| ([x, y], [x + 1, y], 1)).chain((y..bottom).map(|y| ([x, y], [x, y + 1], 4)));
            for (from, to, bit) in steps {
                *joints.entry(from).or_default() |= 2 * bit;
                *joints.entry(to).or_default() |= bit;
            }
        }
        let mut grid = vec![vec![' '; self.size[0]]; self.size[1]];
        joints.into_iter().for_each(|([x, y], bits)| grid[y][x] = JOINTS[bits]);
        self.arrows.iter().for_each(|&([x, y], is_back)| grid[y][x] = if is_back { '<' } else { '>' });
        for station @ Station { left: [x, y], name, is_round } in &self.stations {
            let text = if *is_round { format!("( {name} )") } else { format!("[ {name} ]") };
            grid[*y].splice(*x..x + station.width(), text.chars());
        }
        grid.into_iter().map(|row| String::from_iter(row).trim_end().to_owned()).collect()
    }

    /// It needs no package.
    fn picture(&self) -> String {
        // A column is 2 units wide, and a row 7 high.
        let at = |[x, y]: Point| format!(r"\put({},{})", 2 * x, 7 * (self.size[1] - y) - 4);
        let mut parts = vec![format!(
            r"\setlength{{\unitlength}}{{3pt}}\begin{{picture}}({},{})",
            2 * self.size[0],
            7 * self.size[1]
        )];
        for &[from, to] in &self.rails {
            let (way, length) =
                if from[1] == to[1] { ("1,0", 2 * (to[0] - from[0])) } else { ("0,-1", 7 * (to[1] - from[1])) };
            parts.push(format!(r"{}{{\line({way}){{{length}}}}}", at(from)));
        }
        parts.extend(
            self.arrows
                .iter()
                .map(|&(point, is_back)| format!(r"{}{{\vector({},0){{0}}}}", at(point), if is_back { -1 } else { 1 })),
        );
        for station in &self.stations {
            let (width, name) = (2 * (station.width() - 1), latex::name(&station.name));
            let frame = if station.is_round {
                format!(r"\oval({width},5)")
            } else {
                format!(r"\makebox(0,0){{\framebox({width},5){{}}}}")
            };
            parts.push(format!(
                r"{}{{\put({},0){{{frame}}}\put({1},0){{\makebox(0,0){{${name}$}}}}}}",
                at(station.left),
                width / 2
            ));
        }
        parts.join("\n") + "\n\\end{picture}"
    }
}

pub(crate) fn text(diagrams: &[Diagram]) -> String {
    let one = |diagram: &Diagram| format!("{}:\n  {}\n", diagram.name, diagram.lines().join("\n  "));
    Vec::from_iter(diagrams.iter().map(one)).join("\n")
}

pub(crate) fn in_latex(diagrams: &[Diagram]) -> String {
    let one = |diagram: &Diagram| format!("${}$:\\\\*\n{{{}}}\n", latex::name(&diagram.name), diagram.picture());
    Vec::from_iter(diagrams.iter().map(one)).join("\n")
}

/// The tracks in a line, for those who cannot see them.
pub(crate) fn ways(diagram: &Diagram) -> String {
    let track = |&([_, row], is_back): &(Point, bool)| {
        let names = Vec::from_iter(diagram.stations.iter().filter(|it| it.left[1] == row).map(|it| it.name.as_str()));
        format!("{} {}", if is_back { "←" } else { "→" }, names.join(" "))
    };
    Vec::from_iter(diagram.arrows[..diagram.size[1]].iter().map(track)).join("; ")
}
