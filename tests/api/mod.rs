mod fields;
mod input;
mod limits;
mod pages;
mod preview;
mod roles;
mod schema;
mod subscription;
