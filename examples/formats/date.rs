//! The `full-date` of RFC 3339, with the length of each month and Gregorian leap years.

use const_nfa::nfa;

nfa! {
    let digit = '0'..='9';

    // Two digits that make a multiple of 4.
    let multiple_of_4 = ('0' | '2' | '4' | '6' | '8') ('0' | '4' | '8')
                      | ('1' | '3' | '5' | '7' | '9') ('2' | '6');
    // Every fourth year, but of the centuries only every fourth.
    let leap_year = digit{2} (multiple_of_4 - "00") | multiple_of_4 "00";

    let short_month = "02" | "04" | "06" | "09" | "11";
    let in_every_year = decimal(01..=12) '-' decimal(01..=31)
                      - (short_month "-31" | "02-" decimal(29..=30));

    let exists = digit{4} '-' in_every_year | leap_year "-02-29";

    /// A day that exists, such as `2024-02-29`. One side of the `&` splits it, and one checks it.
    pub struct DateFormat: char = year @ any{4} '-' month @ any{2} '-' day @ any{2} & exists;

    #[nfa(from = DateFormat)]
    pub struct Date {
        pub year: u16,
        pub month: u8,
        pub day: u8,
    }

    assert "2000-02-29" in DateFormat;
    assert "1900-02-29" & DateFormat == nothing;
}
