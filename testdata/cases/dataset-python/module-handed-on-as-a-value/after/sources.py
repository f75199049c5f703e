from readers import platform as source
