package main

// version is that of the whole project; the Makefile reads it. Its first number is the one in the library's soname.
const version = "2.3.0"
