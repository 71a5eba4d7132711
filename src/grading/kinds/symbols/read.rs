//! Sets of nonterminals: in braces, as a bare list, or as a table of yes and no.

use super::say;
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::answer::Vocabulary;
use crate::reading::notation::answer::{conclusion, lines, one_of};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{split_outside_braces, without_label};
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::spelling::{AND_WORDS, ARROWS, NOTHING};
use crate::theory::grammar::{Grammar, Nonterminal};
use crate::wording::code;

/// The words by which a line names the set that is asked for, and those by which it names the other symbols.
#[derive(Clone, Copy)]
pub(super) struct SetNames {
    pub asked: &'static [&'static str],
    pub opposite: &'static [&'static str],
}

/// What stands before the set.
fn label_of(line: &str) -> Sentence<'_> {
    Sentence::new(line.split(['{', ':', '=']).next().unwrap_or(line))
}

impl SetNames {
    fn is_asked(self, line: &str) -> bool {
        Sentence::new(line.split('{').next().unwrap_or(line)).affirms(self.asked)
    }

    fn is_opposite(self, line: &str) -> bool {
        let label = label_of(line);
        match (label.has(self.asked), label.has(self.opposite)) {
            (true, false) => !label.affirms(self.asked),
            (false, true) => label.affirms(self.opposite),
            _ => false,
        }
    }
}

/// The useless symbols are often given in two lists.
const OTHER_PROPERTIES: &[&str] =
    &["generating|productive|unproductive|reachable|unreachable|produktiv|erreichbar|unerreichbar"];

/// The symbol of a row such as `A  yes`, and whether it belongs to the set.
fn vote(line: &str) -> Option<(&str, bool)> {
    let cells: Vec<&str> =
        line.split(|c: char| c.is_whitespace() || ":|".contains(c)).filter(|it| !it.is_empty()).collect();
    let [symbol, vote] = cells[..] else { return None };
    // A single letter may be the next symbol of a list.
    Some((symbol, conclusion::vote(vote).filter(|_| vote.len() > 1)?))
}

/// A set in braces, or a bare list. Terminals in it are ignored.
pub(super) fn read<'a>(reader: &mut Reader<'a>, grammar: &Grammar, names: SetNames) -> Option<OrderedSet<Nonterminal>> {
    let vocabulary = Vocabulary::of(grammar);
    let members = |list| -> Result<OrderedSet<Nonterminal>, &str> {
        let items = split_outside_braces(list, |c| ",;".contains(c) || c.is_whitespace()).into_iter();
        let items = items.filter(|item| !NOTHING.contains(item) && !AND_WORDS.contains(item));
        let symbols = items.map(|item| vocabulary.cut(item)).collect::<Result<Vec<_>, _>>()?;
        Ok(symbols.into_iter().flatten().filter_map(|symbol| symbol.nonterminal()).collect())
    };
    let (mut sets, mut bare): (Vec<_>, Vec<OrderedSet<Nonterminal>>) = (Vec::new(), Vec::new());
    let (mut continues, mut votes, mut rounds) = (false, None::<OrderedSet<Nonterminal>>, Vec::new());
    let mut bare_lines = Vec::new();
    // A set of the other symbols is the answer only where it stands alone, since a student may have mixed up the words.
    let has_asked = lines(reader).any(|line| !names.is_opposite(line) && line.contains(['{', ':', '=', '∅']));
    // Once a list is labelled as the one that is asked for, the others are working.
    let is_listed = |line: &'a str| {
        line.contains('{')
            || line
                .split_once(':')
                .is_some_and(|sides| !sides.1.trim().is_empty() && members(sides.1.trim_end_matches('.')).is_ok())
    };
    let is_named = lines(reader).any(|line| names.is_asked(line) && !names.is_opposite(line) && is_listed(line));
    for line in lines(reader) {
        if let Some((Ok(symbol), is_yes)) = vote(line).map(|vote| (members(vote.0), vote.1)) {
            reader.uses(line);
            votes.get_or_insert_default().extend(symbol.into_iter().filter(|_| is_yes));
            continue;
        }
        // `N_3 = N_2` says that the rounds have ended.
        let sides = line.split_once('=').map(|sides| (sides.0.trim(), sides.1.trim().trim_end_matches('.')));
        let repeats_round = sides.is_some_and(|sides| rounds.contains(&sides.1));
        rounds.extend(sides.map(|sides| sides.0).filter(|_| rounds.len() < 100));
        let is_aside = is_named && !names.is_asked(line) && reader.prose().word_count(line) > 0;
        if repeats_round || has_asked && names.is_opposite(line) || is_aside && line.contains('{') {
            reader.uses(line);
            continue;
        }
        // The last round may be named again: `N2 = {A} = N3`.
        let last_set =
            line.rsplit('=').take(2).find(|side| side.trim_end().ends_with('}') && line.matches('=').count() > 1);
        let value =
            without_label(last_set.or(line.rsplit(['=', ':']).next()).unwrap_or(line)).trim().trim_end_matches('.');
        let braced = value
            .match_indices('{')
            .find(|(at, _)| !value.part(..*at).ends_with('_'))
            .and_then(|(at, _)| value.part(at + 1..).rsplit_once('}'));
        let is_rule = ARROWS.iter().any(|arrow| value.contains(arrow));
        // In a sentence, the list is what follows the last word.
        let listed = value.split_whitespace().rfind(|chunk| reader.prose().is_word(chunk) && members(chunk).is_err());
        let listed = listed.map_or(value, |word| crate::reading::notation::scan::around(value, word).1);
        // `all except C` and `V \ {C}` name the others, and so may a list with another label.
        let label = label_of(line);
        let is_other_list = label.has(OTHER_PROPERTIES) && !label.has(names.asked) && !label.has(names.opposite);
        let is_difference = line.contains(['\\', '∖']) || line.contains("- {");
        if is_difference || Sentence::new(line).has(&["except|außer|only", "all but"]) || is_other_list {
            reader.mistrusts(line);
        }
        let was_continuing = std::mem::take(&mut continues);
        match (braced.map(|split| split.0.split("} ∪ {").map(members).collect::<Result<Vec<_>, _>>()), members(listed))
        {
            (Some(Ok(parts)), _) if !is_rule => {
                reader.uses(line);
                sets.push(parts.into_iter().flatten().collect());
            }
            (Some(Err(unknown)), _) if !is_rule && !value.contains('|') => {
                reader.error(say::not_a_symbol(code(unknown)), unknown)
            }
            (None, Ok(set)) if !is_rule && !listed.trim().is_empty() => {
                bare_lines.push(line);
                continues = !line.contains(['=', ':']) && listed == value;
                match bare.last_mut() {
                    Some(last) if was_continuing && continues => last.extend(set),
                    _ => bare.push(set),
                }
            }
            (None, Err(unknown)) if !is_rule && reader.prose().word_count(line) == 0 => {
                reader.error(say::not_a_symbol(code(unknown)), unknown)
            }
            _ => reader.skip(say::skipped_line(), line),
        }
    }
    sets.extend(votes);
    bare_lines.into_iter().filter(|_| sets.is_empty()).for_each(|line| reader.uses(line));
    one_of(if sets.is_empty() { bare } else { sets }, say::no_symbol_set(), reader)
}
