// A newtype and a record in a configuration file and on a command line.

use clap::Parser;
use const_nfa::nfa;
use serde::{Deserialize, Serialize};

nfa! {
    struct NameFormat: char = ('a'..='z' | '-')+;
    struct SizeFormat: char = width @ ('0'..='9')+ 'x' height @ ('0'..='9')+;

    #[derive(Clone, Debug, Serialize, Deserialize)]
    #[serde(try_from = "String")]
    #[nfa(from = NameFormat)]
    struct Name(String);

    #[derive(Debug, Deserialize)]
    #[serde(try_from = "&str")]
    #[nfa(from = NameFormat)]
    struct BorrowedName<'t>(#[serde(borrow)] &'t str);

    #[derive(Clone, Debug, Serialize)]
    #[nfa(from = SizeFormat)]
    struct Size {
        #[serde(rename = "w")]
        width: u16,
        height: u16,
    }
}

#[derive(Debug, Parser)]
struct Arguments {
    #[arg(long, default_value_t = Name::parse("main").unwrap())]
    name: Name,
    size: Size,
}

fn main() {
    for json in [r#""web-server""#, r#""Web""#] {
        match serde_json::from_str::<Name>(json) {
            Ok(name) => println!("{}", serde_json::to_string(&name).unwrap()),
            Err(error) => println!("{error}"),
        }
        println!("{:?}", serde_json::from_str::<BorrowedName>(json).ok());
    }
    for line in ["app 80x24", "app --name a_b 80x24", "app 80x99999"] {
        match Arguments::try_parse_from(line.split(' ')) {
            Ok(given) => println!("{} {}", given.name, serde_json::to_string(&given.size).unwrap()),
            Err(error) => println!("{}", error.to_string().lines().next().unwrap()),
        }
    }
}
