use serde_json::Value;

use crate::support::{App, earmark, items, text};

#[test]
fn the_committed_schema_is_current() {
    let printed = String::from_utf8(earmark().arg("schema").output().unwrap().stdout).unwrap();
    assert!(
        printed == include_str!("../../graphql/schema.graphql"),
        "run `cargo run -- schema > graphql/schema.graphql`"
    );
}

#[tokio::test]
async fn every_type_field_argument_and_value_has_a_description() {
    let named = "name description";
    let query = format!(
        "{{ __schema {{ types {{ {named} fields {{ {named} args {{ {named} }} }} inputFields {{ {named} }} enumValues {{ {named} }} }} }} }}"
    );
    fn undescribed(path: &str, item: &Value, found: &mut Vec<String>) {
        let path = format!("{path}.{}", text(&item["name"]));
        found.extend(item["description"].as_str().is_none_or(|text| text.len() < 8).then(|| path.clone()));
        let parts =
            ["fields", "args", "inputFields", "enumValues"].into_iter().filter_map(|part| item[part].as_array());
        parts.flatten().for_each(|part| undescribed(&path, part, found));
    }
    let (data, mut found) = (App::new().await.query(&query).await, Vec::new());
    let own = Vec::from_iter(
        items(&data["__schema"]["types"])
            .iter()
            .filter(|item| !text(&item["name"]).starts_with("__") && item["name"] != "ID"),
    );
    assert!(own.len() > 100);
    own.into_iter().for_each(|item| undescribed("", item, &mut found));
    assert_eq!(found, [""; 0]);
}
