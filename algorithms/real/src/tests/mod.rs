mod linear;
mod optima;
mod planted;
mod regions;
mod sets;
mod text;
