//! The numbers by which an old Excel workbook says what each record is.

pub const FORMULA: u16 = 0x06;
pub const END: u16 = 0x0a;
pub const DATE_SYSTEM: u16 = 0x22;
pub const PASSWORD: u16 = 0x2f;
pub const CODE_PAGE: u16 = 0x42;
pub const COLUMNS: u16 = 0x7d;
pub const SHEET_NAME: u16 = 0x85;
pub const PACKED_NUMBERS: u16 = 0xbd;
pub const RICH_TEXT: u16 = 0xd6;
pub const STYLE: u16 = 0xe0;
pub const SHARED_TEXTS: u16 = 0xfc;
pub const SHARED_TEXT: u16 = 0xfd;
pub const NUMBER: u16 = 0x203;
pub const TEXT: u16 = 0x204;
pub const BOOLEAN_OR_ERROR: u16 = 0x205;
pub const FORMULA_TEXT: u16 = 0x207;
pub const ROW: u16 = 0x208;
pub const PACKED_NUMBER: u16 = 0x27e;
pub const FORMAT: u16 = 0x41e;
pub const BEGINNING: u16 = 0x809;
