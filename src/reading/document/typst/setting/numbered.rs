//! All that Typst numbers: headings, the items of lists, and the tasks of packages.

use super::Setter;
use crate::reading::document::Role;
use crate::reading::document::typst::numbering::Pattern;
use crate::reading::document::typst::value::{Arguments, Call, Value};
use crate::reading::outline::begins_with_number;

impl Setter<'_, '_, '_> {
    pub(super) fn heading(&mut self, arguments: &Arguments) {
        self.admit_doubt();
        let number = |key: &str| self.setting("heading", arguments, key).as_ref().and_then(Value::int);
        let depth = number("depth").unwrap_or(1).saturating_add(number("offset").unwrap_or(0));
        let level = number("level").unwrap_or(depth).clamp(1, 100);
        let arguments = arguments.clone().and("level", Value::Int(level));
        let numbering = self.setting("heading", &arguments, "numbering").unwrap_or_default();
        // A heading without a number is not counted.
        let number =
            if matches!(numbering, Value::None) { String::new() } else { self.heading_number(level, &numbering) };
        let body = arguments.listed.last().cloned().unwrap_or_default();
        let heading = Call { name: "heading".into(), arguments: arguments.and("numbering", numbering), place: None };
        let heading = heading.into_value();
        let restyled = if let Value::Call(call) = &heading { self.restyled(&heading, call) } else { None };
        let was_unsure = self.is_unsure;
        let outer = std::mem::take(&mut self.rules);
        let title = restyled.map(|shown| self.lines_of(&shown).replace('\n', " "));
        // Only a rule that numbers the heading in its own way changes more than the looks.
        let title = title.filter(|title| !self.is_unsure && begins_with_number(title));
        (self.rules, self.is_unsure) = (outer, was_unsure);
        let own = self.lines_of(&body).replace('\n', " ");
        let level = level as usize;
        match title.filter(|title| *title != own) {
            Some(title) => self.out.block(Role::Heading { level, number: String::new() }, &title),
            None => {
                self.out.begin(Role::Heading { level, number });
                self.out.push(&own);
                self.out.end_line();
            }
        }
    }

    fn heading_number(&mut self, level: i64, numbering: &Value) -> String {
        let Some(counts) = self.evaluator.count_heading(level, numbering) else {
            self.is_unsure = true;
            return String::new();
        };
        let printed = self.evaluator.number(numbering, &counts);
        let printed = self.printed(&printed, &counts);
        // Levels above the first heading count 0, and number nothing.
        counts.iter().take_while(|&&count| count == 0).fold(printed, |printed, _| {
            printed.strip_prefix('0').map_or(printed.clone(), |rest| rest.trim_start_matches('.').to_owned())
        })
    }

    /// A number that cannot be computed is guessed.
    fn printed(&mut self, number: &Value, counts: &[i64]) -> String {
        let was_unsure = std::mem::take(&mut self.is_unsure);
        let printed = self.lines_of(number).replace('\n', " ");
        let printed = if self.is_unsure { Pattern::of("1.").print(counts) } else { printed };
        self.is_unsure |= was_unsure;
        printed
    }

    /// `enum(…)`, which is a list of its own.
    pub(super) fn enumeration(&mut self, arguments: &Arguments) {
        self.last_item = None;
        for item in &arguments.listed {
            match (item.as_call("enum item"), item) {
                (Some(item), _) => self.numbered_item(&item.listed, arguments),
                (None, Value::List(pair)) => self.numbered_item(pair, arguments),
                (None, body) => self.numbered_item(std::slice::from_ref(body), arguments),
            }
        }
        self.last_item = None;
    }

    /// Items are one list while nothing shows between them.
    pub(super) fn numbered_item(&mut self, item: &[Value], list: &Arguments) {
        let Some((body, given)) = item.split_last() else { return };
        self.admit_doubt();
        let [start, numbering, full, reversed] =
            ["start", "numbering", "full", "reversed"].map(|key| self.setting("enum", list, key).unwrap_or_default());
        let next = self.last_item.map(|last| last.saturating_add(1));
        let count = given.first().and_then(Value::int).or(next).or(start.int()).unwrap_or(1);
        let depth = self.items.len();
        self.items.push(count);
        let counts = if matches!(full, Value::Bool(true)) { self.items.clone() } else { vec![count] };
        let number = match numbering {
            Value::None => format!("{count}."),
            Value::Str(pattern) if counts.len() == 1 => Pattern::of(&pattern).print_level(depth, count),
            numbering => {
                let number = self.evaluator.number(&numbering, &counts);
                self.printed(&number, &[count])
            }
        };
        self.is_unsure |= matches!(reversed, Value::Bool(true));
        self.item(depth, number, body);
        self.items.pop();
        self.last_item = Some(count);
    }

    pub(super) fn item(&mut self, depth: usize, number: String, body: &Value) {
        self.last_item = None;
        self.out.begin(Role::Item { depth, number });
        self.show(body);
        self.out.end_line();
        self.last_item = None;
    }

    /// A `problem` or the like, from a package. Its number is given, or else counted.
    pub(super) fn task(&mut self, call: &Call) {
        self.admit_doubt();
        let count = self.tasks.entry(call.name.clone()).or_default();
        *count += 1;
        let (counted, arguments) = (count.to_string(), &call.arguments);
        let given = arguments.listed.first().filter(|first| matches!(first, Value::Str(_) | Value::Int(_)));
        let given = given.or(arguments.named("title")).or(arguments.named("number")).map(|given| self.lines_of(given));
        let given = given.map(|given| given.trim_start_matches(|c: char| c.is_alphabetic() || c == ' ').to_owned());
        let number = given.filter(|given| given.starts_with(|c: char| c.is_ascii_digit())).unwrap_or(counted);
        self.out.block(Role::Heading { level: 2, number: String::new() }, &format!("{} {number}", call.name));
    }
}
