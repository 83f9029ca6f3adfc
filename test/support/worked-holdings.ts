export const WORKED_CARRIERS = ["DL", "US", "B6", "WN"];

/** Each of those carriers' slots that are held, still Limited and reverted, as an independent program gives them. */
export const WORKED = {
  "2008-12-08": "268,25,0 392,37,0 16,0,0 3,0,0",
  "2008-12-09": "264,21,4 385,30,7 16,0,0 3,0,0",
  "2009-03-01": "262,20,4 385,30,7 18,1,0 3,0,0",
  "2011-03-01": "249,7,17 372,17,20 18,1,0 5,0,0",
  "2012-12-09": "242,0,24 355,0,37 17,0,1 5,0,0",
};
