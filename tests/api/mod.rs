mod fields;
mod input;
mod limits;
mod pages;
mod roles;
mod schema;
mod subscription;
