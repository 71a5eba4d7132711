//! Optional content: the layers that are switched off when a document is opened (ISO 32000-1, 8.11).

use hayro_font::hayro_syntax::object::{Array, Dict, Name, ObjectIdentifier};
use rustc_hash::FxHashSet;

pub(super) struct Layers {
    off: FxHashSet<ObjectIdentifier>,
}

impl Layers {
    pub fn new(catalog: &Dict) -> Self {
        let properties = catalog.get::<Dict>("OCProperties").unwrap_or_default();
        let usual = properties.get::<Dict>("D").unwrap_or_default();
        let mut off: FxHashSet<_> = listed(&usual, "OFF").collect();
        if usual.get::<Name>("BaseState").is_some_and(|state| state.as_str() == "OFF") {
            let on: FxHashSet<_> = listed(&usual, "ON").collect();
            off.extend(listed(&properties, "OCGs").filter(|layer| !on.contains(layer)));
        }
        Self { off }
    }

    /// `condition` is a layer, or names some and how many of them have to be on.
    pub fn hide(&self, condition: &Dict) -> bool {
        const MOST_LAYERS: usize = 32;
        if !condition.contains_key("OCGs") {
            return condition.obj_id().is_some_and(|layer| self.off.contains(&layer));
        }
        let single = condition.get::<Dict>("OCGs").and_then(|layer| layer.obj_id());
        let layers = listed(condition, "OCGs").take(MOST_LAYERS).chain(single);
        let are_off: Vec<bool> = layers.map(|layer| self.off.contains(&layer)).collect();
        let (has_on, has_off) = (are_off.contains(&false), are_off.contains(&true));
        match condition.get::<Name>("P").as_ref().map(Name::as_str) {
            Some("AllOn") => has_off,
            Some("AllOff") => has_on,
            Some("AnyOff") => has_on && !has_off,
            _ => has_off && !has_on,
        }
    }

    /// For a picture, a form or an annotation.
    pub fn hide_object(&self, object: &Dict) -> bool {
        object.get::<Dict>("OC").is_some_and(|condition| self.hide(&condition))
    }
}

fn listed<'a>(dictionary: &Dict<'a>, key: &str) -> impl Iterator<Item = ObjectIdentifier> + use<'a> {
    let items = dictionary.get::<Array>(key).unwrap_or_default().raw_iter();
    items.filter_map(|item| item.as_obj_ref().map(ObjectIdentifier::from))
}
