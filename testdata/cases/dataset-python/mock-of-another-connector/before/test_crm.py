def test_load(reader):
    reader.option.assert_called_once_with("orgId", "org")
