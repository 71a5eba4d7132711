//! The JSON Schema of a whole exercise file.

use schemars::JsonSchema;
use serde_json::json;

use super::ExerciseFile;
use crate::grading::kinds::DEFINITIONS;

/// The keys that all exercises have, those of all kinds, and parts.
pub(crate) struct WholeFile;

impl JsonSchema for WholeFile {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        ExerciseFile::schema_name()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        let mut schema = ExerciseFile::json_schema(generator);
        let mut properties = schema.get("properties").and_then(|it| it.as_object()).cloned().unwrap_or_default();
        let own = DEFINITIONS.iter().filter_map(|kind| kind.schema?(generator).get("properties")?.as_object().cloned());
        for (key, value) in own.flatten() {
            // Kinds may mean different things by one key.
            let other = properties.remove(&key).filter(|other| *other != value);
            properties.insert(key, other.map_or(value.clone(), |other| json!({ "anyOf": [other, value] })));
        }
        let mut of_part = properties.clone();
        let on = "The label of an earlier part. This one works on the student's own answer to it.";
        of_part.insert("on".to_owned(), json!({ "description": on, "type": "string" }));
        let part = json!({
            "description": "The parts of a problem. Each inherits the keys that it does not set.",
            "type": "array",
            "items": { "type": "object", "properties": of_part, "additionalProperties": false },
        });
        properties.insert("part".to_owned(), part);
        schema.insert("properties".to_owned(), properties.into());
        schema
    }
}
