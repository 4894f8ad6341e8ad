// pager.c as a Rust program, which names ncurses' library as the crates for terminals do.
use std::ffi::CStr;
use std::os::raw::{c_char, c_int};

#[link(name = "tinfo")]
extern "C" {
    fn tgetent(buffer: *mut c_char, name: *const c_char) -> c_int;
    fn tgetnum(id: *const c_char) -> c_int;
    fn tgoto(format: *const c_char, column: c_int, row: c_int) -> *const c_char;
}

fn main() {
    unsafe {
        let found = tgetent(std::ptr::null_mut(), "only-ours\0".as_ptr().cast());
        let cursor = CStr::from_ptr(tgoto("<%p1%d,%p2%d\0".as_ptr().cast(), 1, 2));
        println!("{} {} up bc p {}", found, tgetnum("it\0".as_ptr().cast()), cursor.to_string_lossy());
    }
}
