plugins { scala }
