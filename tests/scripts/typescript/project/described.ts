interface Described {}
export default Described;
