/** The build gives a picture as its address. */
declare module "*.png" {
  const address: string;
  export default address;
}
