//! The mathematics behind the lessons and exercises.
