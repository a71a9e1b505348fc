"""The files that are edited. Each has an automaton `Subject`, made from a list of keywords."""

import random
import string
from collections.abc import Callable

Source = Callable[[list[str]], str]

NAME = 're("[a-zA-Z_][a-zA-Z0-9_]*")'


def keywords(count: int) -> list[str]:
    letters = random.Random(1)
    return ["".join(letters.choices(string.ascii_lowercase, k=8)) for _ in range(count)]


def each(words: list[str], line: str) -> str:
    """`line` for each of `words`, with its fields `word` and `index` filled in."""
    return "\n".join(line.format(word=word, index=index) for index, word in enumerate(words))


def file(types: str, items: str) -> str:
    return f"""
        {types}
        const_nfa::nfa! {{
            let digit = '0'..='9';
            {items}
        }}
        pub fn is_valid(text: &str) -> bool {{
            Subject.accepts(text)
        }}
    """


def with_tags(words: list[str]) -> str:
    return file(
        f"#[derive(Clone, Copy)] pub enum Token {{ {each(words, 'Keyword{index},')} Name, Number }}",
        f"""pub struct Subject: char -> Token = match {{
            {each(words, '"{word}" => Token::Keyword{index},')}
            {NAME} => Token::Name,
            digit+ => Token::Number,
            ' '+ => skip,
        }};""",
    )


def with_unicode_names(words: list[str]) -> str:
    return with_tags(words).replace(NAME, r're(r"[\p{XID_Start}_]\p{XID_Continue}*")')


def with_bindings(words: list[str]) -> str:
    return file(
        f"pub enum Token<'t> {{ {each(words, 'Keyword{index},')} Name(&'t str), Number(Option<u32>) }}",
        f"""pub struct Subject: char -> Token<'_> = match {{
            {each(words, '"{word}" => Token::Keyword{index},')}
            name @ {NAME} => Token::Name(name),
            number @ digit+ => Token::Number(number.parse().ok()),
            ' '+ => skip,
        }};""",
    )


def with_a_binding_in_every_arm(words: list[str]) -> str:
    variants = each(words, "Keyword{index}(&'t str),")
    return file(
        f"pub enum Token<'t> {{ {variants} Number(&'t str) }}",
        f"""pub struct Subject: char -> Token<'_> = match {{
            {each(words, 'text @ "{word}" => Token::Keyword{index}(text),')}
            text @ digit+ => Token::Number(text),
        }};""",
    )


def with_a_record(words: list[str]) -> str:
    return file(
        "",
        f"""pub struct Subject: char = key @ ({each(words, '| "{word}"')}) '=' value @ digit+;
        #[nfa(from = Subject)]
        pub struct Setting<'t> {{ pub key: &'t str, pub value: u32 }}""",
    )


ALL: dict[str, Source] = {
    "Tags": with_tags,
    "Tags, Unicode names": with_unicode_names,
    "Bindings": with_bindings,
    "A binding in every arm": with_a_binding_in_every_arm,
    "A record": with_a_record,
}
