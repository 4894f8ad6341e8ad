cmake_minimum_required(VERSION 3.16)
project(pager C)
find_package(PkgConfig REQUIRED)

if(PACKAGE)
  pkg_check_modules(TERMCAP REQUIRED IMPORTED_TARGET ${PACKAGE})
  add_executable(pager ../../c/consumer.c)
  target_link_libraries(pager PkgConfig::TERMCAP)
  return()
endif()

find_library(TERMINAL NAMES tinfo ncursesw ncurses curses termcap REQUIRED)
add_executable(pager ../pager.c)
target_link_libraries(pager ${TERMINAL})

find_package(Curses REQUIRED)
add_executable(pager-module ../pager.c)
target_link_libraries(pager-module ${CURSES_LIBRARIES})

pkg_search_module(TINFO REQUIRED IMPORTED_TARGET tinfo ncurses)
add_executable(pager-pc ../pager.c)
target_link_libraries(pager-pc PkgConfig::TINFO)
