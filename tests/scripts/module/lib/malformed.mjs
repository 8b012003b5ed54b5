export export;
